// Preloaded into `epd`, this takes the place of the kernel's SPI and GPIO devices, and of its clock.
//
// It only decodes each call, by the kernel's own headers. It sends that as a line of text to the test,
// whose `kernel.rs` decides the answer: an errno, a number, and sometimes a name. The test's socket
// arrives as standard input.

#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define REAL(function) ((typeof(&function))dlsym(RTLD_NEXT, #function))
#define MOST_FILES 256
// spidev refuses a longer message.
#define SPI_BUFFER_BYTES 4096

static FILE *requests, *replies;
static struct {
    long long number;
    char name[GPIO_MAX_NAME_SIZE];
} reply;
// For each open device: its path, or "pin N" for a claimed pin.
static char devices[MOST_FILES][32];

__attribute__((constructor)) static void take_socket(void) {
    requests = fdopen(dup(STDIN_FILENO), "w");
    replies = fdopen(dup(STDIN_FILENO), "r");
}

// Ends a request, and returns as a system call does.
__attribute__((format(printf, 1, 2))) static int ask(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(requests, format, arguments);
    va_end(arguments);
    fputc('\n', requests);
    fflush(requests);

    char line[128];
    int error;
    memset(&reply, 0, sizeof reply);
    if (!fgets(line, sizeof line, replies)) abort();
    if (sscanf(line, "%d %lld %31[^\n]", &error, &reply.number, reply.name) < 2) abort();
    if (error) errno = error;
    return error ? -1 : 0;
}

static int is_device(const char *path) {
    return !strncmp(path, "/dev/gpiochip", 13) || !strncmp(path, "/dev/spidev", 11);
}

static const char *device_of(int file) {
    return file >= 0 && file < MOST_FILES && devices[file][0] ? devices[file] : NULL;
}

static int new_file(const char *device) {
    int file = REAL(open64)("/dev/null", O_RDWR | O_CLOEXEC);
    if (file < 0 || file >= MOST_FILES) abort();
    snprintf(devices[file], sizeof devices[file], "%s", device);
    return file;
}

DIR *opendir(const char *path) {
    return REAL(opendir)(strcmp(path, "/dev") ? path : getenv("STAND_IN_DEV"));
}

char *realpath(const char *path, char *resolved) {
    if (!is_device(path)) return REAL(realpath)(path, resolved);
    if (ask("find %s", path)) return NULL;
    return resolved ? strcpy(resolved, path) : strdup(path);
}

int open64(const char *path, int flags, ...) {
    if (is_device(path)) return ask("open %s", path) ? -1 : new_file(path);
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = flags & O_CREAT ? va_arg(arguments, mode_t) : 0;
    va_end(arguments);
    return REAL(open64)(path, flags, mode);
}

int close(int file) {
    if (device_of(file)) {
        ask("close %s", devices[file]);
        devices[file][0] = 0;
    }
    return REAL(close)(file);
}

// "high" or "low" for an output, and "up", "down" or "input" for an input.
static const char *setting(const struct gpio_v2_line_config *config) {
    uint64_t flags = config->flags, level = 0;
    for (unsigned index = 0; index < config->num_attrs; index++) {
        const struct gpio_v2_line_attribute *attribute = &config->attrs[index].attr;
        if (!(config->attrs[index].mask & 1)) continue;
        if (attribute->id == GPIO_V2_LINE_ATTR_ID_FLAGS) flags = attribute->flags;
        if (attribute->id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) level = attribute->values & 1;
    }
    switch (flags) {
    case GPIO_V2_LINE_FLAG_OUTPUT: return level ? "high" : "low";
    case GPIO_V2_LINE_FLAG_INPUT: return "input";
    case GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP: return "up";
    case GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN: return "down";
    default: abort();
    }
}

static int claim(const char *chip, struct gpio_v2_line_request *request) {
    if (request->num_lines != 1) abort();
    char pin[16];
    snprintf(pin, sizeof pin, "pin %u", request->offsets[0]);
    if (ask("claim %s %s %s %s", chip, pin, setting(&request->config), request->consumer)) return -1;
    request->fd = new_file(pin);
    return 0;
}

static int transfer(const char *device, const struct spi_ioc_transfer *message) {
    if (message->len > SPI_BUFFER_BYTES) return errno = EMSGSIZE, -1;
    if (message->rx_buf || message->speed_hz || message->bits_per_word || message->cs_change) abort();
    const uint8_t *bytes = (const uint8_t *)(uintptr_t)message->tx_buf;
    fprintf(requests, "write %s", device);
    for (unsigned index = 0; index < message->len; index++) fprintf(requests, " %u", bytes[index]);
    return ask("%s", "") ? -1 : (int)message->len;
}

int ioctl(int file, unsigned long code, ...) {
    va_list arguments;
    va_start(arguments, code);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    const char *device = device_of(file);
    if (!device) return REAL(ioctl)(file, code, argument);

    struct gpiochip_info *chip = argument;
    struct gpio_v2_line_info *line = argument;
    struct gpio_v2_line_values *values = argument;
    switch (code) {
    case SPI_IOC_WR_MODE: return ask("mode %s %u", device, *(uint8_t *)argument);
    case SPI_IOC_WR_BITS_PER_WORD: return ask("bits %s %u", device, *(uint8_t *)argument);
    case SPI_IOC_WR_MAX_SPEED_HZ: return ask("hertz %s %u", device, *(uint32_t *)argument);
    case SPI_IOC_MESSAGE(1): return transfer(device, argument);
    case GPIO_GET_CHIPINFO_IOCTL:
        if (ask("describe %s", device)) return -1;
        chip->lines = reply.number;
        strcpy(chip->label, reply.name);
        return 0;
    case GPIO_V2_GET_LINEINFO_IOCTL:
        if (ask("holder pin %u", line->offset)) return -1;
        line->flags = GPIO_V2_LINE_FLAG_INPUT | (reply.name[0] ? GPIO_V2_LINE_FLAG_USED : 0);
        strcpy(line->consumer, reply.name);
        return 0;
    case GPIO_V2_GET_LINE_IOCTL: return claim(device, argument);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL: return ask("set %s %s", device, setting(argument));
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        if (values->mask != 1) abort();
        return ask("set %s %s", device, values->bits & 1 ? "high" : "low");
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
        if (ask("get %s", device)) return -1;
        values->bits = reply.number & values->mask;
        return 0;
    default: return errno = ENOTTY, -1;
    }
}

// Time is the simulator's, so that a refresh of 20 s takes none. The date stays real.
int nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left;
    return ask("sleep %lld", time->tv_sec * 1000000000LL + time->tv_nsec);
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time, struct timespec *left) {
    if (clock != CLOCK_MONOTONIC || flags) abort();
    return nanosleep(time, left);
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    if (clock != CLOCK_MONOTONIC) return REAL(clock_gettime)(clock, time);
    ask("clock");
    *time = (struct timespec){reply.number / 1000000000, reply.number % 1000000000};
    return 0;
}
