// A Kotlin lambda as a click listener.
// expect: ui-io
package kt.clicklambda

import android.content.SharedPreferences
import android.view.View

fun bind(button: View, preferences: SharedPreferences) {
    button.setOnClickListener { preferences.edit().commit() } // !
}
