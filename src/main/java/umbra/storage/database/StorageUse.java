package umbra.storage.database;

import org.springframework.stereotype.Component;

/** Counts the stored bytes, in all and for each owner, so that no submission has to add them up. */
@Component
public final class StorageUse {

    public record Bytes(long all, long own) {}

    private final Database database;

    StorageUse(Database database) {
        this.database = database;
    }

    public Bytes of(String owner) {
        return database.read(
                        "select bytes, (select o.bytes from storage_use_by_owner o where owner = ?) from storage_use")
                .param(owner)
                .query((row, index) -> new Bytes(row.getLong(1), row.getLong(2)))
                .single();
    }

    /** Counts more bytes or fewer, within the transaction under way, and gives the new sums. */
    public Bytes add(String owner, long bytes) {
        database.write("update storage_use set bytes = bytes + ?").param(bytes).update();
        database.write("""
            insert into storage_use_by_owner (owner, bytes) values (?, ?)
            on conflict (owner) do update set bytes = storage_use_by_owner.bytes + excluded.bytes\
            """).params(owner, bytes).update();
        return of(owner);
    }
}
