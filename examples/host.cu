// A column starts in equilibrium, cools by 300 K, and is stepped for a day, all on the GPU.
#include <relaxkernel.h>
#include <stdio.h>

constexpr int levels = 40;

__global__ void initialise(rk_table table, double *x, double *T, double *P) {
    const int k = blockIdx.x * blockDim.x + threadIdx.x;
    if (k >= levels) return;
    T[k] = 2000.0 - 20.0 * k;
    P[k] = 1e7 * pow(10.0, -0.15 * k);
    rk_equilibrium_cell_f64(&table, x + k, levels, T[k], P[k]);
    T[k] -= 300.0;
}

__global__ void chemistry(rk_table table, double *x, const double *T, const double *P, double dt) {
    const int k = blockIdx.x * blockDim.x + threadIdx.x;
    if (k < levels) rk_step_cell_f64(&table, x + k, levels, T[k], P[k], dt, RK_IMPLICIT);
}

static void check(cudaError_t error) {
    if (error == cudaSuccess) return;
    fprintf(stderr, "CUDA: %s\n", cudaGetErrorString(error));
    exit(1);
}

int main(int argc, char **argv) {
    rk_table table;
    if (const int status = rk_load(&table, argc > 1 ? argv[1] : "solar.rkt")) {
        fprintf(stderr, "%s\n", rk_message(status));
        return status;
    }

    unsigned char *image;
    check(cudaMalloc(&image, table.bytes));
    check(cudaMemcpy(image, table.image, table.bytes, cudaMemcpyHostToDevice));
    rk_table on_device = table;
    on_device.image = image;

    double *T, result[RK_MAX_SPECIES * levels];
    check(cudaMalloc(&T, (2 + table.species) * levels * sizeof *T));
    double *P = T + levels, *x = P + levels;
    initialise<<<1, 64>>>(on_device, x, T, P);
    for (int step = 0; step < 144; step++) chemistry<<<1, 64>>>(on_device, x, T, P, 600.0);
    check(cudaGetLastError());

    check(cudaMemcpy(result, x, table.species * levels * sizeof *x, cudaMemcpyDeviceToHost));
    for (int s = 0; s < table.species; s++)
        printf("%-4s %.6e\n", rk_species_name(&table, s), result[s * levels + 5]);
    check(cudaFree(T));
    check(cudaFree(image));
    rk_free(&table);
}
