// A column starts in equilibrium, cools by 300 K, and is stepped for a day, all on the GPU.
// It takes a table of any scheme, but lit_host.cu has the calls that are meant for kinetics.
// Compile it with -DRK_SCHEME=RK_TSAI2018, say, to hold only one.
#include <relaxkernel.h>
#include <stdio.h>

#include <vector>

constexpr int levels = 40, threads = 64;

// Errors are the positive statuses, and the others only tell of a cell that was counted.
__global__ void initialise(rk_table table, double *x, double *T, double *P, int *error) {
    const int k = blockIdx.x * blockDim.x + threadIdx.x;
    if (k >= levels) return;
    T[k] = 2000.0 - 20.0 * k;
    P[k] = 1e7 * pow(10.0, -0.15 * k);
    atomicMax(error, rk_equilibrium_cell_f64(&table, x + k, levels, T[k], P[k]));
    T[k] -= 300.0;
}

// Each thread has `room` doubles of workspace, which only kinetics needs.
__global__ void chemistry(rk_table table, double *x, const double *T, const double *P, double dt,
                          double *workspace, long long room, int *error) {
    const int k = blockIdx.x * blockDim.x + threadIdx.x;
    if (k >= levels) return;
    double *mine = workspace + k * room;
    atomicMax(error, rk_step_lit_cell_f64(&table, x + k, levels, T[k], P[k], nullptr, 0, dt, mine));
}

static void check(cudaError_t error) {
    if (error == cudaSuccess) return;
    fprintf(stderr, "CUDA: %s\n", cudaGetErrorString(error));
    exit(1);
}

static void check(int status) {
    if (status <= RK_OK) return;
    fprintf(stderr, "%s\n", rk_message(status));
    exit(status);
}

int main(int argc, char **argv) {
    rk_table table;
    check(rk_load(&table, argc > 1 ? argv[1] : "solar.rkt"));

    unsigned char *image;
    check(cudaMalloc(&image, table.bytes));
    check(cudaMemcpy(image, table.image, table.bytes, cudaMemcpyHostToDevice));
    rk_table on_device = table;
    on_device.image = image;

    int *error, status;
    check(cudaMalloc(&error, sizeof *error));
    check(cudaMemset(error, 0, sizeof *error));
    double *T;
    const long long room = rk_workspace(&table, 0);
    check(cudaMalloc(&T, (2 + table.species + room) * levels * sizeof *T));
    double *P = T + levels, *x = P + levels, *workspace = x + table.species * levels;

    initialise<<<1, threads>>>(on_device, x, T, P, error);
    for (int step = 0; step < 144; step++)
        chemistry<<<1, threads>>>(on_device, x, T, P, 600.0, workspace, room, error);
    check(cudaGetLastError());
    check(cudaMemcpy(&status, error, sizeof status, cudaMemcpyDeviceToHost));
    check(status);

    std::vector<double> result(table.species * levels);
    check(cudaMemcpy(result.data(), x, result.size() * sizeof *x, cudaMemcpyDeviceToHost));
    for (int s = 0; s < table.species; s++)
        printf("%-4s %.6e\n", rk_species_name(&table, s), result[s * levels + 5]);
    check(cudaFree(T));
    check(cudaFree(error));
    check(cudaFree(image));
    rk_free(&table);
}
