// A column is stepped for an hour in starlight, with calls on whole device arrays.
// It takes a table of kinetics that was written with a star.
#include <relaxkernel_cuda.h>
#include <stdio.h>

constexpr long long levels = 20;

static void check(int status) {
    if (status == RK_OK) return;
    fprintf(stderr, "%s\n", rk_message(status));
    exit(status);
}

static void check_cuda(cudaError_t error) { check(error == cudaSuccess ? RK_OK : RK_CUDA_ERROR); }

int main(int argc, char **argv) {
    rk_table table;
    rk_device device;
    check(rk_load(&table, argc > 1 ? argv[1] : "lit.rkt"));
    check(rk_device_open(&device, &table, 256 << 20));
    const cudaStream_t stream = nullptr; // or the core's own

    std::vector<double> air(2 * levels + 1, 0.5); // T, P, and the cosine of the zenith angle
    for (int k = 0; k < levels; k++) {
        air[k] = 1500.0 - 25.0 * k;
        air[levels + k] = 1e6 * pow(10.0, -0.35 * k);
    }
    double *T;
    check_cuda(cudaMalloc(&T, (3 + table.species + table.photolysis) * levels * sizeof *T));
    check_cuda(cudaMemcpy(T, air.data(), air.size() * sizeof *T, cudaMemcpyHostToDevice));
    double *P = T + levels, *cos_zenith = P + levels, *x = cos_zenith + levels;
    double *J = x + table.species * levels;

    const rk_grid grid = rk_contiguous(levels);
    const rk_strides J_strides = {{1, 0, 0}, levels};
    const long long zenith_stride[3] = {0, 0, 0};
    rk_state_f64 state = {x, nullptr, T, P, nullptr, J, nullptr, &J_strides};
    check(rk_device_equilibrium_f64(&device, &grid, &state, stream, nullptr));
    for (int step = 0; step < 2; step++) {
        check(rk_device_photolysis_f64(&device, &grid, 0, &state, cos_zenith, zenith_stride, 10.0, J,
                                       &J_strides, stream));
        check(rk_device_step_f64(&device, &grid, &state, 1800.0, stream, nullptr));
    }

    std::vector<double> result(table.species * levels);
    check_cuda(cudaMemcpy(result.data(), x, result.size() * sizeof *x, cudaMemcpyDeviceToHost));
    for (int s = 0; s < table.species; s++)
        printf("%-8s %.6e\n", rk_species_name(&table, s), result[s * levels + levels - 1]);
    check_cuda(cudaFree(T));
    rk_device_close(&device);
    rk_free(&table);
}
