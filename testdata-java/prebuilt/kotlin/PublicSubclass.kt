// Any code can make the subclass before the base is initialised.
// expect: class-init-deadlock
package kt.publicsubclass

abstract class Files {
    companion object {
        @JvmField val SYSTEM: Files = DiskFiles()
    }
}

class DiskFiles : Files()
