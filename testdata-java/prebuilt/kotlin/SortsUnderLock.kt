// sort calls the elements' compareTo under the lock.
// expect: deadlock
package kt.sortsunderlock

class Board {
    private val scores = Any()
    private val players = ArrayList<Player>()

    private inner class Player(val points: Int) : Comparable<Player> {
        override fun compareTo(other: Player) = synchronized(scores) { points - other.points } // !
    }

    fun rank() = synchronized(this) { players.sort() } // !

    fun add(points: Int) = synchronized(scores) { synchronized(this) { players.add(Player(points)) } } // !
}
