// Under the first lock, the object leads to a branch that takes none.
// expect: none
package kt.sealedobjectnottaken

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
            Command.Close -> synchronized(writer) { count = 0 }
        }
    }

    fun receive() = synchronized(reader) { handle(Command.Ping) }

    fun send() = synchronized(writer) { synchronized(reader) { count++ } }
}
