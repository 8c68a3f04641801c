// hsqldb: the locks of two LongKeyHashMaps.
// Two threads copy the same two maps into each other.

import org.hsqldb.lib.LongKeyHashMap;

public class MapPutAll {
    public static void main(String[] args) throws Exception {
        LongKeyHashMap<String> a = new LongKeyHashMap<>(), b = new LongKeyHashMap<>();
        a.put(1, "one");
        b.put(2, "two");
        Race.Side side = new Race.Side("LongKeyHashMap.putAll", "LongKeyHashMap.get");
        Race.loop(side, side, () -> a.putAll(b), () -> b.putAll(a));
    }
}
