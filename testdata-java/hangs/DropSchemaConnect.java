// hsqldb: SchemaManager.lock and SessionManager.
// One thread drops a schema while a second connects.

import java.sql.DriverManager;
import java.sql.Statement;

public class DropSchemaConnect {
    private static final String URL = "jdbc:hsqldb:mem:hang";

    public static void main(String[] args) throws Exception {
        Statement admin = DriverManager.getConnection(URL, "SA", "").createStatement();
        admin.execute("CREATE USER GUEST PASSWORD ''");
        Race.loop(
                new Race.Side("SchemaManager.dropSchema", "SessionManager.removeSchemaReference"),
                new Race.Side("SessionManager.newSession", "SchemaManager.findSchemaHsqlName"),
                () -> {
                    admin.execute("CREATE SCHEMA SCRATCH AUTHORIZATION DBA");
                    admin.execute("DROP SCHEMA SCRATCH");
                },
                () -> DriverManager.getConnection(URL, "GUEST", "").close());
    }
}
