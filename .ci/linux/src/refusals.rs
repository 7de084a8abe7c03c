//! A device that cannot be used gives an error that says what to do, and nothing is sent.

use gooddisplay_epd::sim::Model;

use crate::hat::WAVESHARE;
use crate::kernel::Kernel;
use crate::pi::Pi;

#[track_caller]
fn assert_refused(set_up: impl FnOnce(&mut Kernel), flags: &str, words: &[&str]) {
    let mut pi = Pi::new(Model::GDEM1085T51, WAVESHARE);
    set_up(&mut pi.kernel);
    let clear = format!("clear --panel gdem1085t51 --board waveshare --state state {flags}");
    pi.run(clear.trim_end()).assert_fails_with(words);
    assert_eq!(pi.panel.counts().bytes, 0);
    assert!(!pi.folder.join("state").exists());
}

#[test]
fn any_pin_that_another_program_holds() {
    for pin in [24, 25, 17, 18, 8, 7] {
        let hold = |kernel: &mut Kernel| {
            kernel.selects = 0;
            kernel.holders.insert(pin, "inky".into());
        };
        assert_refused(hold, "", &[&format!("another program holds GPIO {pin} "), "`inky`"]);
    }
}

#[test]
fn a_user_outside_the_gpio_group_on_a_pi_5_without_gpiochip0() {
    let set_up = |kernel: &mut Kernel| {
        kernel.chips = vec![(10, "gpio-brcmstb@107d508500"), (4, "pinctrl-rp1")];
        kernel.forbidden = Some("/dev/gpiochip");
    };
    assert_refused(set_up, "", &["no permission", "usermod -aG gpio"]);
}

#[test]
fn a_user_who_may_not_open_one_of_the_devices() {
    for (device, flags, group) in [
        ("/dev/spidev0.0", "", "-aG spi"),
        ("/dev/spidev0.1", "", "-aG spi"),
        ("/dev/gpiochip0", "", "-aG gpio"),
        ("/dev/gpiochip0", "--gpio /dev/gpiochip0", "-aG gpio"),
    ] {
        assert_refused(|kernel| kernel.forbidden = Some(device), flags, &[device, group]);
    }
}

#[test]
fn a_device_or_a_pin_that_does_not_exist() {
    assert_refused(|_| {}, "--spi /dev/spidev1", &["/dev/spidev1.0 does not", "raspi-config"]);
    assert_refused(|kernel| kernel.selects = 1, "", &["/dev/spidev0.1 does not", "spi0-1cs"]);
    assert_refused(|_| {}, "--gpio /dev/gpiochip7", &["/dev/gpiochip7 does not", "gpiodetect"]);
    assert_refused(|_| {}, "--reset 99", &["no GPIO 99", "--reset"]);
    assert_refused(|_| {}, "--cs 98,99", &["no GPIO 98", "--cs"]);
}

#[test]
fn a_pi_5_with_only_its_internal_chips() {
    let set_up = |kernel: &mut Kernel| kernel.chips = vec![(0, "gpio-brcmstb@107d508500")];
    assert_refused(set_up, "", &["internal", "--gpio"]);
}
