// removeIf runs its test under the list's lock.
// expect: deadlock
package kt.prunessynchronizedlist

import java.util.Collections

class Names {
    private val names = Collections.synchronizedList(ArrayList<String>())
    private var limit = 0

    @Synchronized
    private fun isLong(name: String) = name.length > limit

    fun prune() = names.removeIf { isLong(it) } // !

    @Synchronized
    fun add(name: String) = names.add(name) // !
}
