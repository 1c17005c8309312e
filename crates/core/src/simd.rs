//! Four integers in one vector register. This is the only code that knows the processor.

/// Four lanes of 32 bits.
pub trait Quad: Copy {
    fn new(lanes: [i32; 4]) -> Self;
    fn lanes(self) -> [i32; 4];
    fn add(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Takes each byte from the place that `bytes` names. Lanes must be taken whole.
    fn shuffle(self, bytes: Self) -> Self;
}

/// An algorithm for any [`Quad`]. Its `run` must be `#[inline(always)]`, so that it is compiled
/// with the instructions that [`run`] found.
pub trait Kernel {
    type Output;
    fn run<Q: Quad>(self) -> Self::Output;
}

/// Runs a kernel on the processor's vector instructions, or without them if it has none.
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
    if native::is_available() {
        // SAFETY: the instructions are there, as just checked.
        return unsafe { native::run(kernel) };
    }
    kernel.run::<Portable>()
}

/// The largest of some numbers, or 0. As a kernel, the plain loop is compiled to vector instructions.
pub fn largest(numbers: &[u16]) -> u16 {
    struct Largest<'a>(&'a [u16]);

    impl Kernel for Largest<'_> {
        type Output = u16;

        #[inline(always)]
        fn run<Q: Quad>(self) -> u16 {
            self.0.iter().copied().fold(0, Ord::max)
        }
    }

    run(Largest(numbers))
}

#[derive(Clone, Copy)]
pub struct Portable([i32; 4]);

impl Portable {
    #[inline(always)]
    fn zip(self, other: Self, combine: impl Fn(i32, i32) -> i32) -> Self {
        Self(std::array::from_fn(|lane| {
            combine(self.0[lane], other.0[lane])
        }))
    }
}

impl Quad for Portable {
    fn new(lanes: [i32; 4]) -> Self {
        Self(lanes)
    }
    fn lanes(self) -> [i32; 4] {
        self.0
    }
    fn add(self, other: Self) -> Self {
        self.zip(other, i32::wrapping_add)
    }
    fn min(self, other: Self) -> Self {
        self.zip(other, Ord::min)
    }
    fn max(self, other: Self) -> Self {
        self.zip(other, Ord::max)
    }
    fn shuffle(self, bytes: Self) -> Self {
        Self(bytes.0.map(|bytes| self.0[bytes as usize / 4 % 4]))
    }
}

/// Defines `run` for a platform, given its register and its names for the operations.
#[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
macro_rules! platform {
    ($feature:literal, $register:ty, $($operation:ident: $instruction:ident),*) => {
        /// Private, so that only `run` can make one.
        #[derive(Clone, Copy)]
        struct Native($register);

        impl super::Quad for Native {
            #[inline(always)]
            fn new(lanes: [i32; 4]) -> Self {
                // SAFETY: a vector register is any 16 bytes.
                Self(unsafe { std::mem::transmute::<[i32; 4], $register>(lanes) })
            }

            #[inline(always)]
            fn lanes(self) -> [i32; 4] {
                // SAFETY: as above.
                unsafe { std::mem::transmute::<$register, [i32; 4]>(self.0) }
            }

            $(#[inline(always)]
            fn $operation(self, other: Self) -> Self {
                let instruction: unsafe fn($register, $register) -> $register = $instruction;
                // SAFETY: the caller of `run` has checked for the instructions.
                Self(unsafe { instruction(self.0, other.0) })
            })*
        }

        #[target_feature(enable = $feature)]
        pub unsafe fn run<K: super::Kernel>(kernel: K) -> K::Output {
            kernel.run::<Native>()
        }
    };
}

#[cfg(target_arch = "x86_64")]
mod native {
    use std::arch::x86_64::*;

    pub fn is_available() -> bool {
        is_x86_feature_detected!("sse4.1")
    }

    platform!("sse4.1", __m128i, add: _mm_add_epi32, min: _mm_min_epi32, max: _mm_max_epi32, shuffle: _mm_shuffle_epi8);
}

#[cfg(target_arch = "wasm32")]
mod native {
    use std::arch::wasm32::*;

    /// An engine without SIMD refuses the whole module.
    pub fn is_available() -> bool {
        true
    }

    platform!("simd128", v128, add: i32x4_add, min: i32x4_min, max: i32x4_max, shuffle: u8x16_swizzle);
}
