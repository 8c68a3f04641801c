// An internal top-level function is called without the guard.
// expect: deadlock
package kt.internaltoplevelunguarded

private val gate = Any()
private val keys = Any()
private val values = Any()
private var size = 0

internal fun evict() = synchronized(values) { synchronized(keys) { size-- } } // !

fun trim() = evict()

fun put() = synchronized(gate) { synchronized(keys) { synchronized(values) { size++ } } } // !
