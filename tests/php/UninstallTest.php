<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\Scheduler;
use Broadsheet\Delivery\Schema;
use Broadsheet\Delivery\Settings;

final class UninstallTest extends SendingTestCase {
	private function uninstall() {
		$this->in_new_process( 'require_once ABSPATH . "wp-admin/includes/plugin.php"; return uninstall_plugin( "broadsheet/plugin.php" );' );
		wp_cache_flush();
	}

	public function test_data_goes_only_when_the_setting_asks() {
		global $wpdb;
		$post = $this->post();
		$send = $this->send( self::readers( 2 ) );
		$id   = broadsheet_get_send( $send )['email_id'];

		deactivate_plugins( 'broadsheet/plugin.php' );
		$this->assertFalse( wp_next_scheduled( Scheduler::HOOK ) );
		$this->uninstall();
		activate_plugin( 'broadsheet/plugin.php' );
		$this->assertSame( array( 'ready', array( 'queued' => 2 ) ), array( $this->state( $id ), self::counts( $send ) ) );
		$this->assertIsInt( wp_next_scheduled( Scheduler::HOOK ) );

		( new Settings( removes_data: true ) )->save();
		$this->uninstall();
		$this->assertSame( array( null, false, $post ), array( get_post( $id ), Schema::exists(), get_post( $post )->ID ) );
		$this->assertSame( array(), preg_grep( '/broadsheet/', $wpdb->get_col( 'SHOW TABLES' ) ) ); // phpcs:ignore WordPress.DB -- No function lists them.
	}
}
