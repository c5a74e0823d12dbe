<?xml version="1.0" encoding="UTF-8"?>
<site>
  <iu>
    <query>
      <expression type="match">providedCapabilities.exists(capability | capability.namespace == 'osgi.bundle')</expression>
    </query>
  </iu>
</site>
