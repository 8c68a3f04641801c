// A copy is sorted after the lock is released.
// expect: none
package kt.sortsunlocked

class Board {
    private val scores = Any()
    private val players = ArrayList<Player>()

    private inner class Player(val points: Int) : Comparable<Player> {
        override fun compareTo(other: Player) = synchronized(scores) { points - other.points }
    }

    fun rank() = synchronized(this) { players.toMutableList() }.sort()

    fun add(points: Int) = synchronized(scores) { synchronized(this) { players.add(Player(points)) } }
}
