package umbra.gpu;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import umbra.engine.formula.Accelerator;

/** Chooses the device by the setting umbra.gpu. */
@Configuration(proxyBeanMethods = false)
class GpuConfiguration {

    private static final Logger log = LoggerFactory.getLogger(GpuConfiguration.class);

    /** YAML reads a bare off as false. */
    private static final Set<String> OFF = Set.of("off", "false", "");

    @Bean
    Accelerator accelerator(@Value("${umbra.gpu:off}") String setting) {
        String wanted = setting.strip().toLowerCase(Locale.ROOT);
        return OFF.contains(wanted) ? Accelerator.NONE : choose(wanted, Device.all());
    }

    /** Under auto it takes the first GPU. A device that is named must exist. */
    static Accelerator choose(String wanted, List<Device> devices) {
        boolean auto = wanted.equals("auto");
        Optional<Device> device = devices.stream()
                .filter(each -> auto
                        ? each.isGpu()
                        : each.toString().toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst();
        if (device.isEmpty() && !auto) {
            throw new InvalidConfigurationPropertyValueException(
                    "umbra.gpu",
                    wanted,
                    "No OpenCL device or platform has that in its name. Use off, auto, or a part of a name"
                            + (devices.isEmpty()
                                    ? " once a driver is installed: this machine has none."
                                    : " from " + devices + "."));
        }
        if (device.isEmpty()) {
            log.info("No GPU with OpenCL was found, so plasmas run on the CPU");
            return Accelerator.NONE;
        }
        try {
            Accelerator accelerator = new OpenClAccelerator(device.get());
            log.info("Plasmas run on {}", device.get());
            return accelerator;
        } catch (OpenClException e) {
            log.warn("{} cannot be used, so plasmas run on the CPU: {}", device.get(), e.getMessage());
            return Accelerator.NONE;
        }
    }
}
