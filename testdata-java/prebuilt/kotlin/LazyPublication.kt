// A lazy in PUBLICATION mode takes no lock.
// expect: none
package kt.lazypublication

class Theme {
    private var dark = false
    val palette: String by lazy(LazyThreadSafetyMode.PUBLICATION) { if (isDark()) "night" else "day" }

    @Synchronized
    fun isDark() = dark

    @Synchronized
    fun describe() = palette
}
