// by lazy runs its initialiser under a lock of its own.
// expect: deadlock
package kt.lazyholdslock

class Theme {
    private var dark = false
    val palette: String by lazy { if (isDark()) "night" else "day" } // !

    @Synchronized
    fun isDark() = dark

    @Synchronized
    fun describe() = palette // !
}
