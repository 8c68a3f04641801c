// Setting an observable property runs its observer under the setter's lock.
// expect: deadlock
package kt.observablesetunderlock

import kotlin.properties.Delegates

class Volume {
    private val state = Any()
    private val view = Any()
    private var shown = 0
    private var level by Delegates.observable(0) { _, _, new -> synchronized(view) { shown = new } } // !

    fun mute() = synchronized(state) { level = 0 } // !

    fun draw() = synchronized(view) { synchronized(state) { shown++ } } // !
}
