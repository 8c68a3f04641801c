// Inlined code has line numbers past the end of the file, which must be mapped back to its call site.
// expect: deadlock
package kt.owninlinefunction

private inline fun <T> guarded(lock: Any, body: () -> T): T {
    Thread.yield()
    return synchronized(lock) { body() }
}

class Scene {
    private val meshes = Any()
    private val lights = Any()
    private var version = 0

    fun addMesh() {
        guarded(meshes) { // !
            guarded(lights) { version++ } // !
        }
    }

    fun addLight() {
        guarded(lights) { // !
            guarded(meshes) { version++ } // !
        }
    }
}
