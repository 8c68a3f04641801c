// jdk: DescriptorSupport, two instances.
// Two threads compare the same two descriptors, in opposite directions.

import javax.management.modelmbean.DescriptorSupport;

public class DescriptorEquals {
    public static void main(String[] args) throws Exception {
        // With different numbers of fields, equals stops after getFieldNames, the first place that it can hang.
        DescriptorSupport a = new DescriptorSupport("name=a", "descriptorType=mbean");
        DescriptorSupport b = new DescriptorSupport("name=b", "descriptorType=mbean", "displayName=B");
        Race.Side side = new Race.Side("DescriptorSupport.equals", "DescriptorSupport.getFieldNames");
        Race.loop(side, side, () -> a.equals(b), () -> b.equals(a));
    }
}
