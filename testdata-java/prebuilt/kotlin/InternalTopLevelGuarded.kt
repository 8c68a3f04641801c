// An internal top-level function is no entry point, and its only caller holds the guard.
// expect: none
package kt.internaltoplevelguarded

private val gate = Any()
private val keys = Any()
private val values = Any()
private var size = 0

internal fun evict() = synchronized(values) { synchronized(keys) { size-- } }

fun trim() = synchronized(gate) { evict() }

fun put() = synchronized(gate) { synchronized(keys) { synchronized(values) { size++ } } }
