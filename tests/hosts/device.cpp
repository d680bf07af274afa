// A CUDA host on the CPU: light, a step and a repair on whole arrays. See test_cuda_teams.py.
#include "../cuda_on_host.h"

#include <relaxkernel_cuda.h>

// The file has T, P and each tracer as (level, column), and then each column's cos_zenith.
int main(int, char **argv) {
    const long long levels = atol(argv[3]), columns = atol(argv[4]), n = levels * columns;
    rk_table table;
    rk_device device;
    cudaSetDevice(1);
    if (rk_load(&table, argv[1]) || rk_device_open(&device, &table, 1 << 25)) return 1;
    cudaSetDevice(0); // the calls must find their own GPU, and come back to this one
    const size_t given = (2 + table.species) * n + columns;
    std::vector<double> all(given + table.photolysis * n);
    double *const T = all.data(), *const J = T + given;
    FILE *file = fopen(argv[2], "rb+");
    if (fread(T, sizeof *T, given, file) != given) return 1;

    const rk_grid grid = {{columns, levels, 1}, {1, columns}, {1, columns}, {1, columns}, n};
    const rk_strides J_strides = {{1, columns}, n};
    const long long zenith_stride[3] = {1};
    rk_state_f64 state = {T + 2 * n, nullptr, T, T + n};
    rk_outcome outcome;
    int status = RK_OK;
    if (table.has_light) {
        status = rk_device_photolysis_f64(&device, &grid, 1, &state, J - columns, zenith_stride, 10,
                                          J, &J_strides, nullptr);
        state.photolysis = J, state.photolysis_strides = &J_strides;
    }
    if (!status) status = rk_device_repair_f64(&device, &grid, &state, nullptr, &outcome);
    if (!status) status = rk_device_step_f64(&device, &grid, &state, atof(argv[5]), nullptr, &outcome);
    rewind(file), fwrite(T, sizeof *T, all.size(), file), fclose(file);
    rk_device_close(&device), rk_free(&table);
    return status || current_gpu != 0;
}
