// The companion's property is a getter, so the initialiser needs no subclass.
// expect: none
package kt.sealedcompaniongetter

sealed class State {
    object Idle : State()

    object Busy : State()

    companion object {
        val initial: State get() = Idle
    }
}
