// jdk: BeanContext.globalHierarchyLock and BeanContextChild.
// One thread nests a context in another while a second asks the inner one for a service.

import java.beans.beancontext.BeanContextServicesSupport;
import java.beans.beancontext.BeanContextSupport;

public class BeanContextAdd {
    public static void main(String[] args) throws Exception {
        BeanContextSupport parent = new BeanContextSupport() {
            @Override
            protected boolean validatePendingAdd(Object child) {
                Race.letSecondIn();
                return true;
            }
        };
        BeanContextServicesSupport child = new BeanContextServicesSupport();
        Race.steer(
                new Race.Side("BeanContextSupport.add", "BeanContextSupport.add"),
                new Race.Side("BeanContextServicesSupport.hasService", "BeanContextServicesSupport.hasService"),
                () -> parent.add(child),
                () -> child.hasService(Runnable.class));
    }
}
