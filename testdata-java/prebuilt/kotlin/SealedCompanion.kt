// A sealed class's companion holds one of its subclasses.
// expect: class-init-deadlock
package kt.sealedcompanion

sealed class State {
    object Idle : State()

    object Busy : State()

    companion object {
        val initial: State = Idle // !
    }
}
