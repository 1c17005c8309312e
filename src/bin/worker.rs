//! Starts the worker.

fn main() {
    piecewise::serve();
}
