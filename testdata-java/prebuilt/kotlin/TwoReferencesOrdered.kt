// Both ways call the reference that is bound to the same part.
// expect: none
package kt.tworeferencesordered

class Mixer {
    private class Channel {
        private var level = 0

        @Synchronized
        fun raise() { level++ }

        @Synchronized
        fun during(task: () -> Unit) = task()
    }

    private val left = Channel()
    private val right = Channel()

    fun up() = left.during(right::raise)

    fun down() = left.during(right::raise)
}
