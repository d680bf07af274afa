// Stand-ins that let g++ compile CUDA kernels, and run the threads of their blocks.
//
// Threads take turns, backwards, since a kernel may not count on any order. Those of a kernel with
// barriers each have a stack. With REAL_THREADS they are the system's own, for ThreadSanitizer.
#undef _FORTIFY_SOURCE // which forbids a jump to another stack
#include <math.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdint.h>
#include <string.h>
#include <ucontext.h>

#include <functional>
#include <memory>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>
#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

#define __global__
#define __device__
#define __forceinline__ inline
#define __launch_bounds__(...)
#define RKI_SHARED(name) double *const name = block->shared.data()

struct Block {
    const std::function<void()> &kernel;
    std::vector<double> shared;
    pthread_barrier_t barriers[2];
    jmp_buf launcher, threads[1024];
    bool has_ended[1024];
};

struct Index {
    unsigned x;
};
static thread_local Index blockIdx, blockDim, gridDim, threadIdx;
static thread_local Block *block;

static inline unsigned long long atomicAdd(unsigned long long *total, unsigned long long more) {
    return __atomic_fetch_add(total, more, __ATOMIC_RELAXED);
}

static inline unsigned long long atomicMax(unsigned long long *most, unsigned long long value) {
    unsigned long long old = 0;
    while (old < value && !__atomic_compare_exchange_n(most, &old, value, 0, 0, 0)) continue;
    return old;
}

#ifdef REAL_THREADS
// With one barrier, a thread that woke late would seem to come after those that had run on to the
// next, and the sanitiser would see no race. So two take turns.
static inline void __syncthreads() {
    static thread_local unsigned turn;
    pthread_barrier_wait(&block->barriers[turn++ % 2]);
}

static void run_block(Block &state) {
    std::vector<std::thread> team;
    for (auto &barrier : state.barriers) pthread_barrier_init(&barrier, nullptr, blockDim.x);
    for (unsigned k = 0; k < blockDim.x; k++)
        team.emplace_back([&state, k, index = blockIdx, size = blockDim, grid = gridDim] {
            block = &state, threadIdx.x = k, blockIdx = index, blockDim = size, gridDim = grid;
            state.kernel();
        });
    for (auto &thread : team) thread.join();
}
#else
static inline void __syncthreads() {
    if (!_setjmp(block->threads[threadIdx.x])) _longjmp(block->launcher, 1);
}

static void start_thread() {
    block->kernel();
    block->has_ended[threadIdx.x] = true;
    _longjmp(block->launcher, 1);
}

static void run_block(Block &state) {
    constexpr size_t stack = 1 << 17;
    const std::unique_ptr<char[]> stacks(new char[stack * blockDim.x]);
    block = &state;
    for (threadIdx.x = blockDim.x; threadIdx.x--;) {
        ucontext_t context;
        getcontext(&context);
        context.uc_stack = {stacks.get() + stack * threadIdx.x, 0, stack};
        makecontext(&context, start_thread, 0);
        if (!_setjmp(state.launcher)) setcontext(&context);
    }
    while (!state.has_ended[0])
        for (threadIdx.x = blockDim.x; threadIdx.x--;) {
            if (state.has_ended[threadIdx.x]) abort(); // it has left the others at a barrier
            if (!_setjmp(state.launcher)) _longjmp(state.threads[threadIdx.x], 1);
        }
}
#endif

static void run_grid(const std::function<void()> &kernel, unsigned blocks, unsigned threads,
                     size_t shared, bool has_barriers) {
#if defined(__SSE2__)
    const unsigned mode = _mm_getcsr();
    _mm_setcsr(mode | 0x8000); // CuPy compiles with -ftz=true
#endif
    gridDim.x = blocks, blockDim.x = threads;
    for (blockIdx.x = blocks; blockIdx.x--;) {
        if (has_barriers) {
            run_block(*std::unique_ptr<Block>(new Block{kernel, std::vector<double>(shared / 8, NAN)}));
        } else {
            for (threadIdx.x = threads; threadIdx.x--;) kernel();
        }
    }
#if defined(__SSE2__)
    _mm_setcsr(mode);
#endif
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
static int launch(void (*kernel)(Types...), std::index_sequence<I...>, const unsigned *shape,
                  void **values, const int *sizes, const char *kinds) {
    if (strlen(kinds) != sizeof...(Types)) return -1;
    const bool fits[] = {sizes[I] == sizeof(Types) && kinds[I] == kind_of<Types>()...};
    for (size_t i = 0; i < sizeof...(Types); i++)
        if (!fits[i]) return i + 1;
    run_grid([&] { kernel(*(Types *)values[I]...); }, shape[0], shape[1], shape[2], shape[3]);
    return 0;
}

template <typename... Types, typename... Rest>
static int launch_kernel(void (*kernel)(Types...), Rest... rest) {
    return launch(kernel, std::index_sequence_for<Types...>(), rest...);
}

#define EXPORT(kernel)                                                                  \
    extern "C" int run_##kernel(const unsigned *shape, void **values, const int *sizes, \
                                const char *kinds) {                                    \
        return launch_kernel(kernel, shape, values, sizes, kinds);                      \
    }

// As much of CUDA's runtime as relaxkernel_cuda.h and the example use. SHARED_BYTES sets the GPU.
#ifdef SHARED_BYTES
typedef int cudaError_t;
typedef struct Stream *cudaStream_t;
enum { cudaSuccess, cudaMemcpyHostToDevice, cudaMemcpyDeviceToHost };
enum { cudaDevAttrMultiProcessorCount = 1, cudaFuncAttributeMaxDynamicSharedMemorySize };
enum { cudaDevAttrMaxSharedMemoryPerBlockOptin = SHARED_BYTES };
static int current_gpu, gpu_with_memory; // a host has two
static inline int cudaSetDevice(int gpu) { return current_gpu = gpu, 0; }
#define IS_ELSEWHERE (current_gpu != gpu_with_memory)
#define cudaGetDevice(place) (*(place) = current_gpu, 0)
#define cudaDeviceGetAttribute(place, attribute, gpu) ((void)gpu, *(place) = attribute, 0)
#define cudaOccupancyMaxActiveBlocksPerMultiprocessor(place, kernel, threads, shared) \
    (*(place) = SHARED_BYTES / (shared) > 1 ? 2 : 1, IS_ELSEWHERE)
#define cudaMalloc(place, bytes) \
    (gpu_with_memory = current_gpu, !(*(void **)(place) = memset(malloc(bytes), 255, bytes)))
#define cudaFree(place) (free(place), 0)
#define cudaMemcpy(to, from, bytes, kind) !memcpy(to, from, bytes)
#define cudaMemcpyAsync(to, from, bytes, kind, stream) (memcpy(to, from, bytes), IS_ELSEWHERE)
#define cudaMemsetAsync(to, value, bytes, stream) (memset(to, value, bytes), IS_ELSEWHERE)
#define cudaStreamSynchronize(stream) IS_ELSEWHERE
#define cudaFuncSetAttribute(...) IS_ELSEWHERE
#define RKI_LAUNCH(kernel, blocks, threads, shared, stream, ...)                             \
    (puts(#kernel), run_grid([&] { kernel(__VA_ARGS__); }, blocks, threads, shared, true), \
     IS_ELSEWHERE)
#endif
