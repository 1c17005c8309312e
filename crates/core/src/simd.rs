//! Four integers in one vector register. This is the only code that knows the processor.
//!
//! Write an algorithm once, as a [`Kernel`] that is generic over [`I32x4`], and pass it to [`run`]. That picks
//! SSE4.1, WebAssembly's SIMD128 or plain integers. `theory/lanes.rs` and `theory/runner.rs` are written so.

/// Four lanes of 32 bits.
pub trait I32x4: Copy {
    fn new(lanes: [i32; 4]) -> Self;
    fn lanes(self) -> [i32; 4];
    fn add(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Takes each byte from the place that `bytes` names. Lanes must be taken whole.
    fn shuffle(self, bytes: Self) -> Self;
    /// A mask: −1 in the lanes that are greater than the other's, and 0 in the rest.
    fn exceeds(self, other: Self) -> Self;
    /// The lanes of `yes` where this mask has −1, and those of `no` elsewhere.
    fn choose(self, yes: Self, no: Self) -> Self;
    /// A bit for each lane that is negative, the first lane's lowest.
    fn signs(self) -> u32;
    /// The last lane of `below`, and then the first three of these.
    fn shifted_up(self, below: Self) -> Self;
}

/// An algorithm for any [`I32x4`]. Its `run` must be `#[inline(always)]`, so that it is compiled
/// with the instructions that [`run`] found.
pub trait Kernel {
    type Output;
    fn run<Q: I32x4>(self) -> Self::Output;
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
        fn run<Q: I32x4>(self) -> u16 {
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

impl I32x4 for Portable {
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
    fn exceeds(self, other: Self) -> Self {
        self.zip(other, |own, other| -i32::from(own > other))
    }
    fn choose(self, yes: Self, no: Self) -> Self {
        Self(std::array::from_fn(|lane| {
            self.0[lane] & yes.0[lane] | !self.0[lane] & no.0[lane]
        }))
    }
    fn signs(self) -> u32 {
        (0..4).map(|lane| u32::from(self.0[lane] < 0) << lane).sum()
    }
    fn shifted_up(self, below: Self) -> Self {
        Self([below.0[3], self.0[0], self.0[1], self.0[2]])
    }
}

/// Defines `run` for a platform, given its register and its instructions for the operations.
#[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
macro_rules! platform {
    (
        $feature:literal,
        $register:ty,
        { $($operation:ident($own:ident $(, $other:ident)*) => $instruction:expr,)* },
        signs($mask:ident) => $signs:expr
    ) => {
        /// Private, so that only `run` can make one.
        #[derive(Clone, Copy)]
        struct Native($register);

        // Some platforms take their instructions to be safe.
        #[allow(unused_unsafe)]
        impl super::I32x4 for Native {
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
            fn $operation(self $(, Self($other): Self)*) -> Self {
                let Self($own) = self;
                // SAFETY: the caller of `run` has checked for the instructions.
                Self(unsafe { $instruction })
            })*

            #[inline(always)]
            fn signs(self) -> u32 {
                let Self($mask) = self;
                // SAFETY: as above.
                unsafe { $signs }
            }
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

    platform!("sse4.1", __m128i, {
        add(a, b) => _mm_add_epi32(a, b),
        min(a, b) => _mm_min_epi32(a, b),
        max(a, b) => _mm_max_epi32(a, b),
        shuffle(a, bytes) => _mm_shuffle_epi8(a, bytes),
        exceeds(a, b) => _mm_cmpgt_epi32(a, b),
        choose(mask, yes, no) => _mm_blendv_epi8(no, yes, mask),
        shifted_up(a, below) => _mm_alignr_epi8::<12>(a, below),
    }, signs(a) => _mm_movemask_ps(_mm_castsi128_ps(a)) as u32);
}

#[cfg(target_arch = "wasm32")]
mod native {
    use std::arch::wasm32::*;

    /// A browser without SIMD refuses to load the module at all, so this needs no check at run time.
    pub fn is_available() -> bool {
        true
    }

    platform!("simd128", v128, {
        add(a, b) => i32x4_add(a, b),
        min(a, b) => i32x4_min(a, b),
        max(a, b) => i32x4_max(a, b),
        shuffle(a, bytes) => u8x16_swizzle(a, bytes),
        exceeds(a, b) => i32x4_gt(a, b),
        choose(mask, yes, no) => v128_bitselect(yes, no, mask),
        shifted_up(a, below) => i32x4_shuffle::<3, 4, 5, 6>(below, a),
    }, signs(a) => i32x4_bitmask(a).into());
}
