package android.os;

public abstract class AsyncTask<Params, Progress, Result> {
  @SuppressWarnings("unchecked") protected abstract Result doInBackground(Params... params);
  @SafeVarargs public final native AsyncTask<Params, Progress, Result> execute(Params... params);
  public enum Status { PENDING, RUNNING, FINISHED }
  public final native Status getStatus();
  protected void onPreExecute() {}
  protected void onPostExecute(Result result) {}
  public final native Result get() throws InterruptedException, java.util.concurrent.ExecutionException;
}
