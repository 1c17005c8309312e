//! Starts the page.

fn main() {
    piecewise::start();
}
