<?php
/**
 * The names of WooCommerce's that the adapter's own signatures use. At run time an autoloader gives them.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

require_once __DIR__ . '/../includes/Compat/Woo/Context.php';
require_once __DIR__ . '/../includes/Compat/Woo/BlockRenderer.php';

class_alias( Broadsheet\Compat\Woo\Context::class, 'Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context' );
class_alias( Broadsheet\Compat\Woo\BlockRenderer::class, 'Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Block_Renderer' );
