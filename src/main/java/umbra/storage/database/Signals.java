package umbra.storage.database;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Short messages to every node, this one included. They only save a wait: one to another node may be lost, so whoever
 * listens also polls the database.
 */
public class Signals {
    private final Map<String, List<Consumer<String>>> listeners = new ConcurrentHashMap<>();

    Signals() {}

    /** The topic is one word. The listener must not block. */
    public final void listen(String topic, Consumer<String> listener) {
        listeners.computeIfAbsent(topic, unused -> new CopyOnWriteArrayList<>()).add(listener);
    }

    /** Send it after the transaction that it tells of. It neither blocks nor fails. */
    public void send(String topic, String message) {
        deliver(topic, message);
    }

    final void deliver(String topic, String message) {
        listeners.getOrDefault(topic, List.of()).forEach(listener -> listener.accept(message));
    }
}
