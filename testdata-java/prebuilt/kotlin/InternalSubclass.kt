// Nothing outside the module can make the subclass before the base is initialised.
// expect: none
package kt.internalsubclass

abstract class Files {
    companion object {
        @JvmField val SYSTEM: Files = DiskFiles()
    }
}

internal class DiskFiles : Files()
