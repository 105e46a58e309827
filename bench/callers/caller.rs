// Times the exported lookup and a HashMap on the queries of standard input.
mod lookup;
use std::{collections::HashMap, time::Instant};

fn time(queries: &[String], find: impl Fn(&str) -> Option<usize>) -> (f64, usize) {
    let (mut best, mut sum) = (f64::MAX, 0);
    for _ in 0..30 {
        let start = Instant::now();
        sum += queries.iter().filter_map(|query| find(query)).sum::<usize>();
        best = best.min(start.elapsed().as_nanos() as f64 / queries.len() as f64);
    }
    (best, sum)
}

fn main() {
    let keys = std::fs::read_to_string("keys.txt").unwrap();
    let map: HashMap<&str, usize> = keys.lines().zip(0..).collect();
    let queries: Vec<String> = std::io::stdin().lines().map(Result::unwrap).collect();
    let ours = time(&queries, lookup::lookup);
    let built_in = time(&queries, |query| map.get(query).copied());
    assert_eq!(ours.1, built_in.1);
    println!("{} {}", ours.0, built_in.0);
}
