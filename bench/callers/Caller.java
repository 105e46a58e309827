// Times the exported lookup and a HashMap on the queries of standard input.
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.function.ToIntFunction;

public class Caller {
  record Result(double best, long sum) {}

  static Result time(String input, ToIntFunction<String> find) {
    double best = Double.MAX_VALUE;
    long sum = 0;
    for (int round = 0; round < 60; round++) {
      // New strings, as a parser makes them, have no cached hash.
      String[] queries = input.split("\n");
      long start = System.nanoTime();
      for (String query : queries) {
        sum += find.applyAsInt(query);
      }
      best = Math.min(best, (double) (System.nanoTime() - start) / queries.length);
    }
    return new Result(best, sum);
  }

  public static void main(String[] args) throws Exception {
    HashMap<String, Integer> map = new HashMap<>();
    for (String key : Files.readAllLines(Path.of("keys.txt"))) {
      map.put(key, map.size());
    }
    String input = new String(System.in.readAllBytes());
    Result ours = time(input, Lookup::lookup);
    Result builtIn = time(input, query -> map.getOrDefault(query, -1));
    if (ours.sum != builtIn.sum) {
      throw new Error("The answers differ.");
    }
    System.out.println(ours.best + " " + builtIn.best);
  }
}
