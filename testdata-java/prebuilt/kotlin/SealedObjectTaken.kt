// The object leads to the branch that takes the second lock.
// expect: deadlock
package kt.sealedobjecttaken

sealed class Command {
    object Ping : Command()
    object Close : Command()
}

class Connection {
    private val reader = Any()
    private val writer = Any()
    private var count = 0

    private fun handle(command: Command) {
        when (command) {
            Command.Ping -> count++
            Command.Close -> synchronized(writer) { count = 0 } // !
        }
    }

    fun receive() = synchronized(reader) { handle(Command.Close) }

    fun send() = synchronized(writer) { synchronized(reader) { count++ } }
}
