mod device_group;
