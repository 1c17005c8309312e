//! Keeping a measurement between bounds.

/// Like `f64::clamp`, whose panic message would add the printing of floats, 7 KB, to the download.
pub fn within(value: f64, least: f64, most: f64) -> f64 {
    value.max(least).min(most)
}
