// dbcp: PoolingDriver and SoftReferenceObjectPool.
// One thread fills a pool from another pool of the same driver while a second closes it.

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.Properties;
import org.apache.commons.dbcp2.ConnectionFactory;
import org.apache.commons.dbcp2.DriverConnectionFactory;
import org.apache.commons.dbcp2.PoolableConnection;
import org.apache.commons.dbcp2.PoolableConnectionFactory;
import org.apache.commons.dbcp2.PoolingDriver;
import org.apache.commons.pool2.ObjectPool;
import org.apache.commons.pool2.impl.SoftReferenceObjectPool;

public class PoolingDriverClose {
    public static void main(String[] args) throws Exception {
        PoolingDriver driver = new PoolingDriver();
        ConnectionFactory fromInner =
                new DriverConnectionFactory(driver, "jdbc:apache:commons:dbcp:inner", new Properties());
        ObjectPool<PoolableConnection> outer = pool(() -> {
            Race.letSecondIn();
            return fromInner.createConnection();
        });
        driver.registerPool("inner", pool(PoolingDriverClose::connection));
        driver.registerPool("outer", outer);
        Race.steer(
                new Race.Side("SoftReferenceObjectPool.addObject", "PoolingDriver.getConnectionPool"),
                new Race.Side("PoolingDriver.closePool", "SoftReferenceObjectPool.clear"),
                outer::addObject,
                () -> driver.closePool("outer"));
    }

    private static ObjectPool<PoolableConnection> pool(ConnectionFactory connections) {
        PoolableConnectionFactory factory = new PoolableConnectionFactory(connections, null);
        ObjectPool<PoolableConnection> pool = new SoftReferenceObjectPool<>(factory);
        factory.setPool(pool);
        return pool;
    }

    /** Stands in for a database: it is open and valid, and does nothing. */
    private static Connection connection() {
        return (Connection) Proxy.newProxyInstance(
                PoolingDriverClose.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isValid", "getAutoCommit" -> true;
                    case "isClosed", "isReadOnly" -> false;
                    case "hashCode" -> System.identityHashCode(proxy);
                    default -> null;
                });
    }
}
