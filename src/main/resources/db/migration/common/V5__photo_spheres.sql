-- 1 if the picture's Photo Sphere tags make it a panorama, whatever its shape.
alter table skies add column photo_sphere integer not null default 0;
