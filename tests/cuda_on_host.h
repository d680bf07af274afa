// Stand-ins that let g++ compile a CUDA kernel, and a launcher that runs its threads in turn.
#include <math.h>
#include <string.h>

#include <type_traits>
#include <utility>
#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

#define __CUDACC_RTC__
#define __global__
#define __device__
#define __forceinline__ inline
#define __launch_bounds__(...)

static thread_local struct {
    unsigned x;
} blockIdx, blockDim, threadIdx;

static inline unsigned long long atomicAdd(unsigned long long *total, unsigned long long more) {
    return (*total += more) - more;
}

static inline unsigned long long atomicMax(unsigned long long *most, unsigned long long value) {
    return std::exchange(*most, value > *most ? value : *most);
}

template <typename Type>
constexpr char kind_of() {
    return std::is_pointer_v<Type>          ? 'p'
           : std::is_floating_point_v<Type> ? 'f'
           : std::is_integral_v<Type>       ? 'i'
                                            : 'V';
}

// Returns 0; -1 for the wrong number of arguments; or the position, from 1, of a mistyped one.
template <typename... Types, size_t... I>
static int launch(void (*kernel)(Types...), std::index_sequence<I...>, unsigned blocks,
                  unsigned threads, void **values, const int *sizes, const char *kinds) {
    if (strlen(kinds) != sizeof...(Types)) return -1;
    const bool fits[] = {sizes[I] == sizeof(Types) && kinds[I] == kind_of<Types>()...};
    for (size_t i = 0; i < sizeof...(Types); i++)
        if (!fits[i]) return i + 1;
#if defined(__SSE2__)
    const unsigned mode = _mm_getcsr();
    _mm_setcsr(mode | 0x8000); // CuPy compiles with -ftz=true
#endif
    blockDim.x = threads;
    // Backwards, since a kernel may not count on any order.
    for (blockIdx.x = blocks; blockIdx.x--;)
        for (threadIdx.x = threads; threadIdx.x--;) kernel(*(Types *)values[I]...);
#if defined(__SSE2__)
    _mm_setcsr(mode);
#endif
    return 0;
}

template <typename... Types, typename... Rest>
static int launch_kernel(void (*kernel)(Types...), Rest... rest) {
    return launch(kernel, std::index_sequence_for<Types...>(), rest...);
}

#define EXPORT(kernel)                                                                     \
    extern "C" int run(unsigned blocks, unsigned threads, void **values, const int *sizes, \
                       const char *kinds) {                                                \
        return launch_kernel(kernel, blocks, threads, values, sizes, kinds);               \
    }
