package io.utlx.benchmarks;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;

/** A made-up page of support tickets: JSON that is laid out, with escapes, other scripts, nulls and keys that vary. */
final class Tickets {
    private static final List<String> NAMES = List.of("Zoë Example", "Иван Пример", "山田 太郎", "Sam Sample");
    private static final List<String> SENTENCES = List.of(
            "The parcel was marked \"delivered\", but nothing came.",
            "Die Rechnung für März weist 19 % statt 7 % aus.",
            "Заказ пришёл без кабеля.",
            "注文した商品がまだ届いていません。",
            "See C:\\Invoices\\2026\\march.pdf for the details.",
            "Thanks for the quick help 👍");

    private final Random random = new Random(1);

    private Tickets() {}

    static String page(int count) {
        Tickets maker = new Tickets();
        ObjectNode page = JsonNodeFactory.instance.objectNode();
        page.putObject("paging").put("page", 3).put("size", count).putNull("next");
        ArrayNode tickets = page.putArray("tickets");
        for (int i = 0; i < count; i++) {
            maker.fill(tickets.addObject(), 7_100_000_000L + i);
        }
        return page.toPrettyString();
    }

    private void fill(ObjectNode ticket, long id) {
        ticket.put("id", id).put("url", "https://support.example.org/api/tickets/" + id);
        ticket.put("status", pick(List.of("new", "open", "pending", "closed")));
        if (random.nextBoolean()) {
            ticket.put("priority", pick(List.of("low", "high", "urgent")));
        }
        ticket.put("subject", pick(SENTENCES)).put("description", pick(SENTENCES) + "\n\n" + pick(SENTENCES));
        person(ticket.putObject("requester"));
        if (random.nextBoolean()) {
            person(ticket.putObject("assignee"));
        } else {
            ticket.putNull("assignee");
        }
        for (String moment : List.of("due_at", "first_reply_at", "escalated_at", "reopened_at")) {
            if (random.nextBoolean()) {
                ticket.put(moment, random.nextBoolean() ? "2026-03-14T09:26:53Z" : null);
            }
        }
        if (random.nextBoolean()) {
            ticket.putArray("tags").add("billing").add(pick(List.of("vip", "rückruf")));
        }
        ObjectNode fields = ticket.putObject("custom_fields");
        for (int left = random.nextInt(4); left > 0; left--) {
            fields.put("field_" + random.nextInt(1000), random.nextInt(100_000) / 100.0);
        }
        ticket.put("is_public", random.nextBoolean()).put("created_at", "2026-03-13T17:02:11Z");
    }

    private void person(ObjectNode person) {
        int id = random.nextInt(100_000);
        person.put("id", id).put("name", pick(NAMES));
        if (random.nextBoolean()) {
            person.put("email", "user" + id + "@example.org");
        }
        person.put("locale", pick(List.of("en", "de", "ru", "ja"))).putNull("phone");
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
