// jdk: MemoryImageSource and PixelGrabber.
// One thread has a source deliver its image to a grabber while a second aborts the grab.

import java.awt.image.MemoryImageSource;
import java.awt.image.PixelGrabber;

public class PixelGrabberAbort {
    public static void main(String[] args) throws Exception {
        MemoryImageSource source = new MemoryImageSource(1, 1, new int[1], 0, 1);
        PixelGrabber grabber = new PixelGrabber(source, 0, 0, 1, 1, new int[1], 0, 1) {
            @Override
            public void setHints(int hints) {
                Race.letSecondIn();
            }
        };
        Race.steer(
                new Race.Side("MemoryImageSource.addConsumer", "PixelGrabber.imageComplete"),
                new Race.Side("PixelGrabber.abortGrabbing", "MemoryImageSource.removeConsumer"),
                () -> source.startProduction(grabber),
                grabber::abortGrabbing);
    }
}
