package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.Keys;

/** Uses {@code utlx playground} in Chromium; {@code -Pbrowser} runs it. Each state leaves a picture in target. */
class PlaygroundInBrowser extends JarTestBase {
    private static final String MARKUP = "<img src=x onerror=\"document.title='run'\"> ``` ![a](b) <b>bold</b>";

    private static Page page;

    private Process server;

    @BeforeAll
    static void startBrowser() {
        page = new Page();
    }

    @AfterAll
    static void stopBrowser() {
        page.close();
    }

    private void playground(String... arguments) throws IOException {
        server = launcher(Stream.concat(Stream.of("playground"), Stream.of(arguments))
                        .toArray(String[]::new))
                .redirectError(streams.resolve("server").toFile())
                .start();
        String address = server.inputReader().readLine();
        assertThat(address).as(Files.readString(streams.resolve("server"))).startsWith("http://127.0.0.1:");
        page.open(address);
    }

    @AfterEach
    void stopServer(TestInfo test) throws Exception {
        try {
            page.screenshot(test.getTestMethod().orElseThrow().getName());
            assertThat(page.leave()).as("the console").isEmpty();
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void typingChangesTheOutputAndSurvivesAReload() throws IOException {
        playground();
        assertThat(page.text("output")).contains("\"vat\": 7.09");
        page.select("script", "0.21");
        page.type("0.09");
        page.awaitText("output", "\"vat\": 3.04");
        page.select("input", "lamp");
        page.type("bulb");
        page.awaitText("output", "BULB");

        page.reload();
        assertThat(page.text("output")).contains("\"vat\": 3.04", "BULB");
        page.click("#examples", "");
        page.click("dialog button", "A UBL invoice");
        page.await("dialog", "Drop your edits?");
        page.screenshot("drop-edits");
        page.type(Keys.ENTER);
        page.awaitGone("dialog");
        assertThat(page.text("script")).contains("0.09");
    }

    @Test
    void anErrorIsMarkedAndFixed() throws IOException {
        playground();
        page.select("script", "upper");
        page.type("uper");
        page.await("#problems", "did you mean upper");
        page.settle();
        page.type(Keys.ESCAPE);
        assertThat(page.marked("script")).containsExactly("article: uper(line.sku),");
        page.screenshot("error");
        page.click("#problems .fix", "upper");
        page.await("#problem-count", "No problems");
        assertThat(page.text("script")).contains("upper(line.sku)");

        page.select("input", "10.50");
        page.type("10,50");
        page.await("#problems", "Error in $input, line 12");
        assertThat(page.marked("input")).containsExactly("\"price\": 10,50");
    }

    @Test
    void completionComesFromTheSchema() throws IOException {
        playground();
        page.select("script", ".price");
        page.type(".");
        // No line of the sample has a discount.
        page.await(".suggest-widget", "discount");
        assertThat(page.texts(".suggest-widget .label-name"))
                .containsExactlyInAnyOrder("sku", "quantity", "price", "discount", "note");
        page.await(".suggest-details", "The seller's code for the article.");
        page.settle();
        page.screenshot("completion");
        page.type("quan", Keys.TAB);
        page.awaitText("output", "\"net\": 13");
    }

    @Test
    void hoverShowsTheValuesInALambda() throws IOException {
        playground();
        page.pointAt("line.price");
        assertThat(page.await(".monaco-hover", "10.50")).contains("4.25", "number");
    }

    @Test
    void aSavedTestPasses() throws Exception {
        playground();
        page.click("#examples", "");
        page.await("dialog", "A bank's CSV");
        page.screenshot("examples");
        page.click("dialog button", "A shipment");
        page.awaitText("output", "<Carrier>Van</Carrier>");
        page.click("#save-test", "");
        page.await("dialog", "Save the script");
        page.type(Keys.ENTER);
        page.await("dialog", "Name of the test");
        page.screenshot("save-as-test");
        page.type("van", Keys.ENTER);
        page.await("#notice", "Saved the test van in shipment.tests");

        page.select("input", "12.4");
        page.type("99");
        page.await("#failure", "The script fails on this input");
        page.click("#save-test", "");
        page.await("dialog", "expect the error");
        page.type("heavy", Keys.ENTER);
        page.await("#notice", "Saved the test heavy");

        assertThat(output("", "test"))
                .isEqualTo("ok    shipment.utlx: heavy\nok    shipment.utlx: van\n2 passed, 0 failed\n");
    }

    @Test
    void markupInDataStaysText() throws IOException {
        file("<i>.utlx", script("text", "text", "$input"));
        file("<u>.txt", MARKUP);
        playground("<i>.utlx", "<u>.txt");
        assertThat(page.text("output")).isEqualTo(MARKUP);
        page.pointAt("$input");
        page.await(".monaco-hover", "<b>bold</b>");
        page.screenshot("markup-on-hover");
        String made = "return document.querySelectorAll('main img, .monaco-hover b, main i, main u, dialog u').length";
        assertThat(page.evaluate(made)).isEqualTo(0L);

        page.paste("script", script("text", "text", "error($input)"));
        page.await("#problems", "<img src=x");
        page.click("#open", "");
        page.await("dialog", "<u>.txt");
        assertThat(page.evaluate(made)).isEqualTo(0L);
        assertThat(page.evaluate("return document.title")).isEqualTo("• <i>.utlx – UTL-X playground");
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        file("a.utlx", "1");
        playground("a.utlx");
        page.paste("script", "2");
        file("a.utlx", "3");
        page.pressControl("s");
        page.await("dialog", "a.utlx was changed on disk.");
        page.screenshot("conflict");
        page.type(Keys.ESCAPE);
        page.awaitGone("dialog");
        assertThat(folder.resolve("a.utlx")).hasContent("3");

        page.pressControl("s");
        page.click("dialog button", "Overwrite");
        page.await("#notice", "Saved a.utlx");
        assertThat(folder.resolve("a.utlx")).hasContent("2");

        file("a.utlx", "4");
        page.reload();
        page.awaitText("output", "4");
    }

    @Test
    void aDroppedFileKeepsItsBytes() throws Exception {
        file("bank.utlx", script("json", "json", "$input"));
        playground("bank.utlx");
        page.drop("march.csv", "name;sum\r\nMüller;5\r\n".getBytes(StandardCharsets.ISO_8859_1));
        page.await("#problems", "encoding");
        assertThat(page.text("input")).contains("Müller");
        page.screenshot("dropped");
        page.paste("script", script("bookings csv {encoding: \"ISO-8859-1\"}", "json", "$bookings"));
        page.awaitText("output", "\"name\": \"Müller\"");
        page.choose("#output-format", "yaml");
        page.awaitText("output", "- name: Müller");
        page.choose("#dialect", "strict");
        page.awaitText("script", "%utlx 1.0 {dialect: \"strict\"}\n");

        page.click("#save-test", "");
        page.await("dialog", "Name of the test");
        page.type(Keys.ENTER);
        page.await("#notice", "Saved the test march");
        assertThat(output("", "test")).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void aLargeOutputIsCutAndARunawayIsCancelled() throws IOException {
        playground("new.utlx", "--timeout", "1h");
        page.paste("script", "def Slow(n) = if (n == 0) 1 else Slow(n - 1) + Slow(n - 1)\nSlow(90)");
        page.await("#running", "running");
        page.paste("script", "map(range(0, 100000), (n) -> {n: n})");
        page.await("#cut", "Only the start of 2.4 MB is shown");
        assertThat(page.text("output")).hasSize(200_000);
    }

    @Test
    void theKeyboardReachesTheReferenceAndTheRoute() throws IOException {
        playground();
        page.type(Keys.F6, Keys.F6, Keys.TAB, Keys.TAB, Keys.ENTER);
        page.await("#function-list", "map");
        page.type("padleft");
        page.await("#function-list details[open]", "Also named padLeft.");
        page.screenshot("reference");
        page.type(Keys.F6, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        page.await("#theme", "Light theme");
        page.type(Keys.TAB, Keys.ENTER);
        page.await("dialog", "utlx:order.utlx");
        page.screenshot("route");
        page.type(Keys.TAB, Keys.TAB, Keys.ENTER);
        page.await("#notice", "Copied the route in Java");
        assertThat(page.clipboard()).isEqualTo("from(\"direct:order\")\n    .to(\"utlx:order.utlx\");\n");
    }

    @Test
    void renameAndDefinitionReachIntoAModule() throws IOException {
        file("lib/tax.utlx", "let rate = 0.25\n");
        file("a.utlx", "import \"lib/tax.utlx\" as Tax\n{vat:Tax.rate*8}");
        playground("a.utlx");
        page.click("#format", "");
        page.awaitText("script", "{vat: Tax.rate * 8}");
        page.select("script", "rate");
        page.type(Keys.LEFT, Keys.RIGHT, Keys.F2);
        page.await(".rename-input", "");
        page.pressControl("a");
        page.type("share", Keys.ENTER);
        page.awaitText("script", "Tax.share");
        page.type(Keys.F12);
        page.awaitText("input", "let share = 0.25");
        page.pressControl("s");
        page.await("#notice", "Saved a.utlx and lib/tax.utlx");
        assertThat(folder.resolve("lib/tax.utlx")).hasContent("let share = 0.25\n");
    }
}
