// Each bound function reference keeps its own object.
// expect: deadlock
package kt.tworeferences

class Mixer {
    private class Channel {
        private var level = 0

        @Synchronized
        fun raise() { level++ }

        @Synchronized
        fun during(task: () -> Unit) = task() // !
    }

    private val left = Channel()
    private val right = Channel()

    fun up() = left.during(right::raise)

    fun down() = right.during(left::raise)
}
