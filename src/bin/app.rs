//! The one WebAssembly program, which runs as the page and as each of its workers.

fn main() {
    piecewise::start();
}
