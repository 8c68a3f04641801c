// A private interface's default method, which has a stub in DefaultImpls, is no entry point, and its only caller holds the guard.
// expect: none
package kt.hiddendefaultguarded

private val gate = Any()
private val keys = Any()
private val values = Any()
private var size = 0

private interface Evicting {
    fun evict() = synchronized(values) { synchronized(keys) { size-- } }
}

private object Oldest : Evicting

fun trim() = synchronized(gate) { Oldest.evict() }

fun put() = synchronized(gate) { synchronized(keys) { synchronized(values) { size++ } } }
