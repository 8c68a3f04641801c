// A copy of a synchronized list has no lock.
// expect: none
package kt.prunescopy

import java.util.Collections

class Names {
    private val names = Collections.synchronizedList(ArrayList<String>())
    private var limit = 0

    @Synchronized
    private fun isLong(name: String) = name.length > limit

    fun prune() = names.toMutableList().removeIf { isLong(it) }

    @Synchronized
    fun add(name: String) = names.add(name)
}
