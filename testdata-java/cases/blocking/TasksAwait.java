// Tasks.await waits for a Play services task.
// expect: ui-blocking
package blocking.tasksawait;

import androidx.annotation.UiThread;
import com.google.android.gms.tasks.Task;
import com.google.android.gms.tasks.Tasks;

public class TasksAwait {
  @UiThread
  public String token(Task<String> request) throws Exception { return Tasks.await(request); } // !
}
