package io.utlx.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The playground's page in headless Chromium, in the words of its user. Nothing is downloaded. */
final class Page implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("utlx.patience", 120));
    private static final Path SCREENSHOTS = Path.of("target/screenshots");
    private static final String EDITOR = "const editor = monaco.editor.getEditors()"
            + ".find(e => e.getContainerDomNode().id === arguments[0] + '-editor');";

    private final ChromeDriver browser;

    Page() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1366, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH; .ci/editors installs it"));
    }

    void open(String address) {
        browser.get(address);
        settle();
    }

    void reload() {
        browser.navigate().refresh();
        settle();
    }

    /** Waits until the last edit has been checked and run. */
    void settle() {
        await("#output-pane[aria-busy=false]", "");
    }

    /** Waits for a visible element that has these words, and gives all its text. */
    String await(String selector, String words) {
        return until(
                selector + " with: " + words, () -> visible(selector, words).map(WebElement::getText));
    }

    void awaitGone(String selector) {
        until("no " + selector, () -> visible(selector, "").isEmpty() ? Optional.of(true) : Optional.empty());
    }

    void awaitText(String editor, String words) {
        until(editor + " with: " + words, () -> Optional.of(text(editor)).filter(text -> text.contains(words)));
    }

    void click(String selector, String words) {
        until(
                selector + " with: " + words,
                () -> visible(selector, words).map(found -> {
                    found.click();
                    return true;
                }));
    }

    void choose(String selector, String value) {
        new Select(browser.findElement(By.cssSelector(selector))).selectByValue(value);
    }

    List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The whole text of the input, script or output editor, of which the page shows only a part. */
    String text(String editor) {
        return (String) evaluate(EDITOR + "return editor.getValue()", editor);
    }

    /** Replaces an editor's text, as pasting does. */
    void paste(String editor, String text) {
        evaluate(
                EDITOR + "editor.focus(); editor.executeEdits('', [{range: editor.getModel().getFullModelRange(),"
                        + " text: arguments[1], forceMoveMarkers: true}])",
                editor,
                text);
    }

    /** Selects the first place with these words, so that keys replace them. */
    void select(String editor, String words) {
        evaluate(
                EDITOR + "editor.focus(); editor.setSelection(editor.getModel()"
                        + ".findMatches(arguments[1], false, false, true, null, false)[0].range)",
                editor,
                words);
    }

    void type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    void pressControl(String key) {
        new Actions(browser)
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    /** Rests the pointer on the last letter of these words in the script. */
    void pointAt(String words) {
        List<?> point = (List<?>) evaluate(
                EDITOR + "const end = editor.getModel().findMatches(arguments[1], false, false, true, null, false)[0]"
                        + ".range.getEndPosition(); const at = editor.getScrolledVisiblePosition(end);"
                        + " const box = editor.getDomNode().getBoundingClientRect();"
                        + " return [box.left + at.left - 5, box.top + at.top + at.height / 2]",
                "script",
                words);
        new Actions(browser)
                .moveToLocation(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue())
                .perform();
    }

    /** The lines in which something is underlined. */
    List<String> marked(String editor) {
        List<?> texts = (List<?>) evaluate(
                EDITOR + "return monaco.editor.getModelMarkers({resource: editor.getModel().uri})"
                        + ".map(mark => editor.getModel().getLineContent(mark.startLineNumber).trim())",
                editor);
        return texts.stream().map(String::valueOf).toList();
    }

    void drop(String name, byte[] content) {
        evaluate(
                "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File("
                        + "[Uint8Array.from(atob(arguments[1]), c => c.charCodeAt(0))], arguments[0]));"
                        + " for (const type of ['dragenter', 'drop']) document.getElementById('drop')"
                        + ".dispatchEvent(new DragEvent(type, {dataTransfer, bubbles: true, cancelable: true}))",
                name,
                Base64.getEncoder().encodeToString(content));
    }

    String clipboard() {
        browser.setPermission("clipboard-read", "granted");
        return (String) evaluate("return navigator.clipboard.readText()");
    }

    Object evaluate(String script, Object... arguments) {
        return browser.executeScript(script, arguments);
    }

    void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    /** Leaves the page, and gives what its console complained of, but for the requests that the server turned down. */
    List<String> leave() {
        List<String> complaints = browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/\\w+ - Failed .* status of 4\\d\\d.*"))
                .toList();
        browser.get("about:blank");
        return complaints;
    }

    @Override
    public void close() {
        browser.quit();
    }

    private Optional<WebElement> visible(String selector, String words) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(found -> found.isDisplayed() && found.getText().contains(words))
                .findFirst();
    }

    private <T> T until(String what, Supplier<Optional<T>> condition) {
        return new WebDriverWait(browser, PATIENCE, Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(what)
                .until(driver -> condition.get().orElse(null));
    }
}
